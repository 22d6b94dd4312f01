@Serialised.Defaults(compact = true)
package dev.serialised.examples.editing;

import dev.serialised.Serialised;
