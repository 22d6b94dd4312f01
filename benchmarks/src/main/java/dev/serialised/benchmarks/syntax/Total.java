package dev.serialised.benchmarks.syntax;

import static dev.serialised.benchmarks.Amounts.amount;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The total of {@link HeapWalk}, as a fold. */
final class Total implements DeclarationFold.OfLong {
    @Override
    public long name(String identifier) {
        return 1 + amount(identifier);
    }

    @Override
    public long whole(long value) {
        return 1 + value;
    }

    @Override
    public long text(String value) {
        return 1 + amount(value);
    }

    @Override
    public long truth(boolean value) {
        return 1 + amount(value);
    }

    @Override
    public long this_() {
        return 1;
    }

    @Override
    public long unary(Operator operator, long operand) {
        return 1L + operator.name().length() + operand;
    }

    @Override
    public long binary(long left, Operator operator, long right) {
        return 1L + left + operator.name().length() + right;
    }

    @Override
    public long assign(long target, long value) {
        return 1 + target + value;
    }

    @Override
    public long conditional(long condition, long then, long otherwise) {
        return 1 + condition + then + otherwise;
    }

    @Override
    public long select(long target, String field) {
        return 1 + target + amount(field);
    }

    @Override
    public long call(Optional<Long> target, String method, List<Long> arguments) {
        return 1 + target.orElse(0L) + amount(method) + sum(arguments);
    }

    @Override
    public long index(long array, long index) {
        return 1 + array + index;
    }

    @Override
    public long new_(long type, List<Long> arguments, List<Long> body) {
        return 1 + type + sum(arguments) + sum(body);
    }

    @Override
    public long newArray(long element, List<Long> values) {
        return 1 + element + sum(values);
    }

    @Override
    public long cast(long type, long operand) {
        return 1 + type + operand;
    }

    @Override
    public long instanceOf(long operand, long pattern) {
        return 1 + operand + pattern;
    }

    @Override
    public long lambda(List<Long> parameters, long body) {
        return 1 + sum(parameters) + body;
    }

    @Override
    public long methodReference(long owner, String method) {
        return 1 + owner + amount(method);
    }

    @Override
    public long classLiteral(long type) {
        return 1 + type;
    }

    @Override
    public long choice(long selector, List<Long> cases) {
        return 1 + selector + sum(cases);
    }

    @Override
    public long break_(@Nullable String label) {
        return 1 + amount(label);
    }

    @Override
    public long continue_(@Nullable String label) {
        return 1 + amount(label);
    }

    @Override
    public long evaluate(long expression) {
        return 1 + expression;
    }

    @Override
    public long block(List<Long> statements) {
        return 1 + sum(statements);
    }

    @Override
    public long local(long type, String name, Optional<Long> value) {
        return 1 + type + amount(name) + value.orElse(0L);
    }

    @Override
    public long localType(long declaration) {
        return 1 + declaration;
    }

    @Override
    public long if_(long condition, long then, Optional<Long> otherwise) {
        return 1 + condition + then + otherwise.orElse(0L);
    }

    @Override
    public long while_(long condition, long body) {
        return 1 + condition + body;
    }

    @Override
    public long doWhile(long body, long condition) {
        return 1 + body + condition;
    }

    @Override
    public long for_(List<Long> start, Optional<Long> condition, List<Long> steps, long body) {
        return 1 + sum(start) + condition.orElse(0L) + sum(steps) + body;
    }

    @Override
    public long forEach(long variable, long source, long body) {
        return 1 + variable + source + body;
    }

    @Override
    public long switch_(long selector, List<Long> cases) {
        return 1 + selector + sum(cases);
    }

    @Override
    public long return_(Optional<Long> value) {
        return 1 + value.orElse(0L);
    }

    @Override
    public long produce(long value) {
        return 1 + value;
    }

    @Override
    public long throw_(long failure) {
        return 1 + failure;
    }

    @Override
    public long try_(long body, List<Long> catches, Optional<Long> last) {
        return 1 + body + sum(catches) + last.orElse(0L);
    }

    @Override
    public long assert_(long condition, Optional<Long> message) {
        return 1 + condition + message.orElse(0L);
    }

    @Override
    public long simple(String name) {
        return 1 + amount(name);
    }

    @Override
    public long applied(String name, List<Long> arguments) {
        return 1 + amount(name) + sum(arguments);
    }

    @Override
    public long arrayOf(long element) {
        return 1 + element;
    }

    @Override
    public long wildcard(Optional<Long> bound) {
        return 1 + bound.orElse(0L);
    }

    @Override
    public long annotated(long annotation, long type) {
        return 1 + annotation + type;
    }

    @Override
    public long constant(String name, List<Long> arguments) {
        return 1 + amount(name) + sum(arguments);
    }

    @Override
    public long field(int modifiers, long type, String name, Optional<Long> value) {
        return 1L + modifiers + type + amount(name) + value.orElse(0L);
    }

    @Override
    public long method(
            List<Long> annotations,
            int modifiers,
            List<Long> variables,
            long result,
            String name,
            List<Long> parameters,
            List<Long> body) {
        return 1L + sum(annotations) + modifiers + sum(variables) + result + amount(name) + sum(parameters) + sum(body);
    }

    @Override
    public long constructor(int modifiers, List<Long> parameters, List<Long> body) {
        return 1L + modifiers + sum(parameters) + sum(body);
    }

    @Override
    public long nested(long declaration) {
        return 1 + declaration;
    }

    @Override
    public long ofClass(String name, List<Long> variables, Optional<Long> parent, List<Long> members) {
        return 1 + amount(name) + sum(variables) + parent.orElse(0L) + sum(members);
    }

    @Override
    public long ofInterface(String name, List<Long> parents, List<Long> members) {
        return 1 + amount(name) + sum(parents) + sum(members);
    }

    @Override
    public long ofRecord(String name, List<Long> components, List<Long> members) {
        return 1 + amount(name) + sum(components) + sum(members);
    }

    @Override
    public long ofEnum(String name, List<Long> members) {
        return 1 + amount(name) + sum(members);
    }

    @Override
    public long any() {
        return 1;
    }

    @Override
    public long binding(long type, String name) {
        return 1 + type + amount(name);
    }

    @Override
    public long deconstruction(long type, List<Long> parts) {
        return 1 + type + sum(parts);
    }

    @Override
    public long constants(List<Long> labels, long body) {
        return 1 + sum(labels) + body;
    }

    @Override
    public long guarded(long pattern, Optional<Long> guard, long body) {
        return 1 + pattern + guard.orElse(0L) + body;
    }

    @Override
    public long annotation(String name, List<Long> arguments) {
        return 1 + amount(name) + sum(arguments);
    }

    @Override
    public long parameter(List<Long> annotations, long type, String name) {
        return 1 + sum(annotations) + type + amount(name);
    }

    @Override
    public long catch_(long failure, long body) {
        return 1 + failure + body;
    }

    @Override
    public long typeParameter(String name, List<Long> bounds) {
        return 1 + amount(name) + sum(bounds);
    }

    private static long sum(List<Long> totals) {
        long sum = 0;
        for (long total : totals) {
            sum += total;
        }
        return sum;
    }
}
