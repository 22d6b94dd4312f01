package dev.serialised.examples.layouts;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/** Marks a test that spells out plain bytes or needs a {@code BARE} header. The module {@code tests-compact} leaves it out. */
@Retention(RetentionPolicy.RUNTIME)
@Tag("plain")
public @interface PlainOnly {}
