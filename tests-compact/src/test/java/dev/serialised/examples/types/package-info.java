@Serialised.Defaults(compact = true)
package dev.serialised.examples.types;

import dev.serialised.Serialised;
