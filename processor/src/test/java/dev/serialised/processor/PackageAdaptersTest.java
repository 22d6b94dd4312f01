package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Adapters in a package's defaults, and what other jars make of them. */
class PackageAdaptersTest {
    private static final String DEFAULTS = "@dev.serialised.Serialised.Defaults(adapters = {%s})";

    private static final String PRICE = """
            @Serialised public record Price(Currency currency, Currency other) {
                public static final Price EUROS = new Price(Currency.getInstance("EUR"), Currency.getInstance("EUR"));
            }""";

    private static final String OFFER = """
            @Serialised public record Offer(lib.Price price, Currency own) {
                static List<Offer> values() { return List.of(new Offer(lib.Price.EUROS, Currency.getInstance("CHF"))); }
            }""";

    @TempDir
    Path directory;

    private static String adapter(String name, String adapted, String stored, String toStored, String fromStored) {
        return """
                class %1$s implements Adapter<%2$s, %3$s> {
                    public %3$s toStored(%2$s value) { return %4$s; }
                    public %2$s fromStored(%3$s stored) { return %5$s; }
                }""".formatted(name, adapted, stored, toStored, fromStored);
    }

    private Project library() {
        return new Project(directory)
                .source("lib.Small", adapter("Small", "Currency", "Byte", "1", "Currency.getInstance(\"EUR\")"))
                .source("lib.Large", adapter("Large", "Currency", "Long", "1L", "Currency.getInstance(\"EUR\")"))
                .source("lib.Flag", adapter("Flag", "Locale", "Boolean", "true", "Locale.UK"))
                .source("lib.Price", PRICE);
    }

    @ParameterizedTest
    @EnumSource
    void theyAddToATypesOwnWhichWin(Compiler compiler) throws Exception {
        Program program = library()
                .packageInfo("lib", DEFAULTS.formatted("Small.class"))
                .source(
                        "lib.Both",
                        "@Serialised(adapters = Flag.class) record Both(List<Currency> all, Locale locale) {}")
                .source("lib.Own", "@Serialised(adapters = Large.class) record Own(Currency currency) {}")
                .source("lib.Pay", """
                        @Serialised sealed interface Pay permits Pay.Cash, Pay.Card {
                            record Cash(Currency currency) implements Pay {}
                            @Serialised(adapters = Large.class) record Card(Currency currency) implements Pay {}
                        }""")
                .source("lib.inner.Other", "@Serialised record Other(Currency currency) {}")
                .compile(compiler);

        assertThat(program.codec("lib.Price").schema()).hasToString("Price(byte currency, byte other)");
        assertThat(program.codec("lib.Both").schema()).hasToString("Both(List<byte> all, boolean locale)");
        assertThat(program.codec("lib.Own").schema()).hasToString("Own(long currency)");
        assertThat(program.codec("lib.Pay").schema().toString()).contains("Cash(byte currency)", "Card(long currency)");
        assertThat(program.codec("lib.inner.Other").schema()).hasToString("Other(String currency)");
    }

    @ParameterizedTest
    @EnumSource
    void aCompiledTypeKeepsThoseThatItWasCompiledWith(Compiler compiler) throws Exception {
        Program library =
                library().packageInfo("lib", DEFAULTS.formatted("Small.class")).compile(compiler);
        Files.delete(library.classes().resolve("lib/package-info.class"));

        Program application = new Project(directory)
                .library(library)
                .source("app.Offer", OFFER)
                .compile(compiler);

        assertThat(application.roundTrip("app.Offer", "app.Offer", "values"))
                .containsExactly(new byte[] {1, 1, 'C', 'H', 'F'});
    }

    @Test
    void aCompiledTypeGainsNoneThatItsPackageNamesLater() throws Exception {
        Program library = library().compile(Compiler.JAVAC);

        Program application = new Project(directory)
                .library(library)
                .packageInfo("lib", DEFAULTS.formatted("Small.class"))
                .source("app.Offer", OFFER)
                .compile(Compiler.JAVAC);

        assertThat(application.roundTrip("app.Offer", "app.Offer", "values").get(0))
                .endsWith("EUREURCHF".getBytes(StandardCharsets.US_ASCII));
    }

    @ParameterizedTest
    @EnumSource
    void aMistakeAmongThemIsReportedOnce(Compiler compiler) throws Exception {
        String output = library()
                .packageInfo("lib", DEFAULTS.formatted("Small.class, Large.class"))
                .source("lib.Second", "@Serialised record Second(int number) {}")
                .failure(compiler);

        assertThat(output).containsOnlyOnce("The adapters Large and Small both adapt java.util.Currency. Keep one.");
    }
}
