/** The bytes of a log, whatever its type. The inspector uses this package too, but it is no API. */
@NullMarked
package dev.serialised.log.frames;

import org.jspecify.annotations.NullMarked;
