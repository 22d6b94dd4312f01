@Serialised.Defaults(compact = true)
package dev.serialised.examples.files;

import dev.serialised.Serialised;
