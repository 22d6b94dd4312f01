@Serialised.Defaults(compact = true)
package dev.serialised.examples.safety;

import dev.serialised.Serialised;
