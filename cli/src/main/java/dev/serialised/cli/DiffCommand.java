package dev.serialised.cli;

import dev.serialised.Compatibility;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Lists the differences between two types, and whether old data migrates.")
final class DiffCommand extends InspectingCommand {
    /** From best to worst. */
    enum Verdict {
        SAME("The types are the same."),
        OPENS("Old data opens as it is."),
        LOSSLESS("Old data does not open as it is, but migrates."),
        MIGRATES("Old data does not open as it is, and migrates with loss."),
        ANYTHING("Old data neither opens nor migrates.");

        private final String sentence;

        Verdict(String sentence) {
            this.sentence = sentence;
        }
    }

    private record Report(List<String> differences, Verdict verdict) {}

    @Parameters(index = "0", paramLabel = "OLD", description = TYPE_HELP)
    String oldFile = "";

    @Parameters(index = "1", paramLabel = "NEW", description = TYPE_HELP)
    String newFile = "";

    @Option(
            names = "--accept",
            paramLabel = "VERDICT",
            description =
                    "The worst verdict that exits with 0: same (the default), opens, lossless, migrates or anything.")
    Verdict accepted = Verdict.SAME;

    DiffCommand(Streams streams) {
        super(streams);
    }

    /** Here 1 means that the types differ, and nothing else. */
    @Override
    int exitCodeForBadData() {
        return Exit.TROUBLE;
    }

    @Override
    int inspect() throws IOException {
        Report report = compare(read(oldFile, Input::type), read(newFile, Input::type));
        for (String difference : report.differences()) {
            streams.out().write("- " + Escapes.forTerminal(difference) + "\n");
        }
        streams.out().write(report.verdict().sentence + "\n");
        return report.verdict().compareTo(accepted) <= 0 ? Exit.OK : Exit.NO;
    }

    private static Report compare(StoredType old, StoredType current) {
        if (old.isNameless() || current.isNameless()) {
            boolean same = old.isNameless() ? old.standsFor(current.schema()) : current.standsFor(old.schema());
            String difference = "a BARE header has no names to migrate by, and the structures differ: " + old.schema()
                    + " became " + current.schema();
            return same ? new Report(List.of(), Verdict.SAME) : new Report(List.of(difference), Verdict.ANYTHING);
        }
        return compare(old.schema(), current.schema());
    }

    private static Report compare(Schema old, Schema current) {
        Compatibility compatibility = Compatibility.between(old, current);
        List<String> differences = compatibility.differences();
        if (old.equals(current) && differences.isEmpty()) {
            return new Report(differences, Verdict.SAME);
        } else if (compatibility.opens()) {
            return new Report(differences, Verdict.OPENS);
        }
        boolean migratesAny = compatibility.migratesAny();
        if (compatibility.migrates() != migratesAny) {
            List<String> explained = new ArrayList<>(differences);
            explained.add(
                    migratesAny
                            ? "only the values that hold no refused difference migrate"
                            : "no stored value migrates: each holds a constructor or constant that is gone");
            return new Report(explained, Verdict.ANYTHING);
        }
        return new Report(
                differences,
                compatibility.isLossless() ? Verdict.LOSSLESS : migratesAny ? Verdict.MIGRATES : Verdict.ANYTHING);
    }
}
