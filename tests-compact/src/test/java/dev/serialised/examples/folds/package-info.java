@Serialised.Defaults(compact = true)
package dev.serialised.examples.folds;

import dev.serialised.Serialised;
