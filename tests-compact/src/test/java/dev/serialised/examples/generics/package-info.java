@Serialised.Defaults(compact = true)
package dev.serialised.examples.generics;

import dev.serialised.Serialised;
