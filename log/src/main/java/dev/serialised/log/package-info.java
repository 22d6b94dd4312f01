/** {@link dev.serialised.log.ValueLog}: a file of values that is appended to, and survives a crash. */
@NullMarked
package dev.serialised.log;

import org.jspecify.annotations.NullMarked;
