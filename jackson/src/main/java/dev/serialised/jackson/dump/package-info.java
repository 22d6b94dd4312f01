/** Writing a stored value as JSON. The inspector uses this package too, but it is no API. */
@NullMarked
package dev.serialised.jackson.dump;

import org.jspecify.annotations.NullMarked;
