@Serialised.Defaults(compact = true)
package dev.serialised.examples.adapters;

import dev.serialised.Serialised;
