@Serialised.Defaults(compact = true)
package dev.serialised.examples.safety.probe;

import dev.serialised.Serialised;
