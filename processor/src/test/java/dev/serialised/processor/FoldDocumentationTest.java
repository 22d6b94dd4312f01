package dev.serialised.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where constructors share a name, a fold's Javadoc and parameters say which one a method is for. */
class FoldDocumentationTest {
    /** The first thing that a method's Javadoc names, the method, and its first parameter. */
    private static final Pattern METHOD =
            Pattern.compile("/\\*\\*[^/]*?\\{@(?:code|link) ([\\w.]+)}[^/]*\\*/\\s*\\w+ (\\w+)\\(\\w+ (\\w+)");

    @Test
    void eachMethodNamesItsConstructor(@TempDir Path directory) throws Exception {
        Map<String, String> sources = new Project(directory)
                .source("p.Expr", """
                        @Serialised sealed interface Expr {
                            record Switch(Stmt body) implements Expr {}
                            record Literal(int value) implements Expr {}
                        }
                        @Serialised sealed interface Stmt {
                            record Switch(Expr body) implements Stmt {}
                        }""")
                .compile(Compiler.JAVAC)
                .generatedSources();

        assertThat(methods(sources.get("ExprFold.java")))
                .hasSize(9)
                .containsOnly(
                        "Expr.Switch: switch_(exprSwitchBody)",
                        "Expr.Literal: literal(value)",
                        "Stmt.Switch: switch__(stmtSwitchBody)");
        assertThat(methods(sources.get("StmtFold.java")))
                .hasSize(9)
                .containsOnly(
                        "Stmt.Switch: switch_(stmtSwitchBody)",
                        "Expr.Switch: switch__(exprSwitchBody)",
                        "Expr.Literal: literal(value)");
    }

    private static List<String> methods(String source) {
        return METHOD.matcher(source.replace("@Override", ""))
                .results()
                .map(each -> each.group(1) + ": " + each.group(2) + "(" + each.group(3) + ")")
                .toList();
    }
}
