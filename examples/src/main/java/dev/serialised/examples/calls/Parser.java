package dev.serialised.examples.calls;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Turns the JDK's tree of one file into ours. */
final class Parser {
    private final CompilationUnitTree unit;
    private final SourcePositions positions;

    private Parser(CompilationUnitTree unit, SourcePositions positions) {
        this.unit = unit;
        this.positions = positions;
    }

    /** Of a file with errors, it gives what the JDK could make out, and a warning with the first error. */
    static List<Syntax> parse(Path file, Consumer<String> warn) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(problems, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, problems, List.of("-proc:none"), null, files.getJavaFileObjects(file));
            CompilationUnitTree unit = task.parse().iterator().next();
            problems.getDiagnostics().stream()
                    .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                    .limit(1)
                    .forEach(error ->
                            warn.accept(file + ":" + error.getLineNumber() + ": " + error.getMessage(Locale.ROOT)));
            return new Parser(unit, Trees.instance(task).getSourcePositions()).partsOf(unit);
        }
    }

    private Syntax convert(Tree tree) {
        int start = (int) positions.getStartPosition(unit, tree);
        int line = lineAt(start);
        return switch (tree) {
            case ClassTree type -> new Syntax.Type(line, type.getSimpleName().toString(), partsOf(type));
            case MethodTree method ->
                new Syntax.Method(line, start, endOf(method), method.getName().toString(), partsOf(method));
            case MethodInvocationTree call -> call(call);
            case IdentifierTree name -> new Syntax.Name(line, name.getName().toString());
            default -> new Syntax.Other(line, tree.getKind().name(), partsOf(tree));
        };
    }

    private Syntax call(MethodInvocationTree call) {
        int position = endOf(call.getMethodSelect()) - 1;
        int line = lineAt(position);
        List<Syntax> arguments = call.getArguments().stream().map(this::convert).toList();
        return call.getMethodSelect() instanceof MemberSelectTree member
                ? new Syntax.Call(
                        line,
                        position,
                        Optional.of(convert(member.getExpression())),
                        member.getIdentifier().toString(),
                        arguments)
                : new Syntax.Call(
                        line, position, Optional.empty(), call.getMethodSelect().toString(), arguments);
    }

    private List<Syntax> partsOf(Tree tree) {
        List<Syntax> parts = new ArrayList<>();
        tree.accept(
                new TreeScanner<@Nullable Void, List<Syntax>>() {
                    @Override
                    public @Nullable Void scan(@Nullable Tree part, List<Syntax> found) {
                        if (part != null) {
                            found.add(convert(part));
                        }
                        return null;
                    }
                },
                parts);
        return parts;
    }

    private int endOf(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    /** A part that the parser made up has no position. */
    private int lineAt(long position) {
        return position < 0 ? 0 : (int) unit.getLineMap().getLineNumber(position);
    }
}
