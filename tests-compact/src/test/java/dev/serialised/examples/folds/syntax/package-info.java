@Serialised.Defaults(compact = true)
package dev.serialised.examples.folds.syntax;

import dev.serialised.Serialised;
