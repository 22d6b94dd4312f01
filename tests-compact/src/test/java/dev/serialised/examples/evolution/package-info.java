@Serialised.Defaults(compact = true)
package dev.serialised.examples.evolution;

import dev.serialised.Serialised;
