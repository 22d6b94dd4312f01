@Serialised.Defaults(compact = true)
package dev.serialised.examples.queries;

import dev.serialised.Serialised;
