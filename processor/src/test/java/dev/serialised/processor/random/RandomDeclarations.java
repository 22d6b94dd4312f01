package dev.serialised.processor.random;

import dev.serialised.processor.random.Declaration.Constructor;
import dev.serialised.processor.random.Declaration.Kind;
import dev.serialised.processor.random.Type.Container;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One package of declarations that the processor must accept.
 *
 * <p>Every type has a finite value, because only a <em>guarded</em> place, one that a value can do without, mentions
 * its own or a later declaration. Recursion is regular, because a generic declaration mentions itself only with its own
 * variables, and other generic ones only if they are earlier.
 */
final class RandomDeclarations {
    private static final int NESTING = 3;

    /** Left to chance alone, fixed records and the paper's types would be rare. */
    private enum Flavour {
        PAPER,
        FIXED,
        ANY
    }

    private record Place(Declaration owner, int nesting, boolean guarded, boolean inArgument) {
        Place inContainer() {
            return new Place(owner, nesting - 1, true, inArgument);
        }

        Place asArgument() {
            return new Place(owner, nesting - 1, guarded, true);
        }
    }

    private final SplittableRandom random;
    private final long seed;
    private final List<Declaration> all = new ArrayList<>();
    private final List<Flavour> flavours = new ArrayList<>();

    private RandomDeclarations(long seed) {
        random = new SplittableRandom(seed);
        this.seed = seed;
    }

    static List<Declaration> of(long seed) {
        return new RandomDeclarations(seed).generate();
    }

    private List<Declaration> generate() {
        declare(Kind.ENUM, Flavour.FIXED, 0);
        declare(Kind.RECORD, Flavour.PAPER, 0);
        declare(Kind.RECORD, Flavour.FIXED, 0);
        declare(Kind.SEALED, oneIn(2) ? Flavour.PAPER : Flavour.ANY, 0);
        for (int i = 0; i < 6; i++) {
            declare(oneIn(3) ? Kind.SEALED : Kind.RECORD, Flavour.ANY, oneIn(3) ? random.nextInt(1, 3) : 0);
        }
        all.forEach(this::fill);

        declareRemainder();
        // Of any four seeds in a row, one is all plain, one all compact, and two are mixed.
        all.forEach(each -> each.isCompact = each.kind != Kind.ENUM && seed % 4 != 0 && (seed % 4 == 2 || oneIn(2)));
        return List.copyOf(all);
    }

    /** Reaches what chance could miss: each generic type and, in any five seeds in a row, each scalar as a key. */
    private void declareRemainder() {
        Declaration owner = declare(Kind.RECORD, Flavour.ANY, 0);
        List<Type> components = new ArrayList<>();
        for (Declaration other : all) {
            if (other.isGeneric()) {
                components.add(instantiate(other, new Place(owner, NESTING, false, false)));
            }
        }
        ScalarKind[] kinds = ScalarKind.values();
        for (int i = Math.floorMod(seed, 5); i < kinds.length; i += 5) {
            Type scalar = new Type.Scalar(kinds[i], false);
            components.add(scalar);
            components.add(new Type.Many(Container.SET, scalar));
        }
        owner.constructors.add(new Constructor(owner.name, components, false));
    }

    private Declaration declare(Kind kind, Flavour flavour, int arity) {
        Declaration declaration = new Declaration("seed" + seed, "T" + all.size(), kind);
        for (int i = 0; i < arity; i++) {
            declaration.variables.add(new Type.Variable(i, oneIn(2)));
        }
        all.add(declaration);
        flavours.add(flavour);
        return declaration;
    }

    private void fill(Declaration owner) {
        switch (owner.kind) {
            case ENUM -> addConstants(owner, oneIn(3) ? random.nextInt(256, 259) : random.nextInt(1, 5));
            case RECORD -> owner.constructors.add(new Constructor(owner.name, components(owner, false), false));
            case SEALED -> {
                int records = random.nextInt(1, 5);
                int base = random.nextInt(records);
                int enumAt = !owner.isGeneric() && oneIn(3) ? random.nextInt(records) : -1;
                owner.hasPermitsClause = oneIn(2);
                for (int i = 0; i < records; i++) {
                    if (i == enumAt) {
                        addConstants(owner, random.nextInt(1, 3));
                    }
                    if (i == base) {
                        owner.baseTag = owner.constructors.size();
                    }
                    owner.constructors.add(new Constructor(owner.name + "C" + i, components(owner, i != base), false));
                }
            }
        }
    }

    private static void addConstants(Declaration owner, int count) {
        IntStream.range(0, count).forEach(i -> owner.constructors.add(new Constructor("K" + i, List.of(), true)));
    }

    private List<Type> components(Declaration owner, boolean guarded) {
        Flavour flavour = flavourOf(owner);
        Place place = new Place(owner, NESTING, guarded, false);
        int count = oneIn(flavour == Flavour.PAPER ? 2 : 8) ? 0 : random.nextInt(1, flavour == Flavour.ANY ? 7 : 4);
        return Stream.generate(() -> switch (flavour) {
                    case PAPER -> paperType(place);
                    case FIXED -> fixedType(place);
                    case ANY -> oneIn(7) ? primitive() : type(place);
                })
                .limit(count)
                .toList();
    }

    private Type paperType(Place place) {
        if (place.guarded() && oneIn(2)) {
            return place.owner().self();
        }
        Type single = new Type.Scalar(ScalarKind.BYTE, !oneIn(4));
        return oneIn(2)
                ? single
                : mention(place, other -> other.kind == Kind.RECORD && flavourOf(other) == Flavour.PAPER);
    }

    private Type fixedType(Place place) {
        Type type = oneIn(3) ? mention(place, other -> true) : scalar(kind -> kind.width != ReferenceBody.VARIABLE);
        return oneIn(3) ? new Type.Maybe(type, oneIn(2)) : oneIn(3) ? primitive() : type;
    }

    private Type type(Place place) {
        if (place.owner().isGeneric() && oneIn(3)) {
            return pick(place.owner().variables);
        }
        Place inside = place.inContainer();
        return switch (random.nextInt(place.nesting() > 0 ? 15 : 7)) {
            case 0, 1 -> scalar(kind -> true);
            case 2 -> new Type.Scalar(ScalarKind.STRING, false);
            case 3, 4 -> mention(place, other -> true);
            case 5 -> mention(place, other -> other.kind == Kind.RECORD);
            case 6 -> mention(place, other -> all.indexOf(other) >= all.indexOf(place.owner()) || other.isGeneric());
            case 7 -> new Type.Maybe(neverNull(() -> type(inside)), false);
            case 8, 9 -> new Type.Maybe(neverNull(() -> type(inside)), true);
            case 10 -> new Type.Many(Container.LIST, type(inside));
            case 11 -> new Type.Many(Container.SET, type(inside));
            case 12 -> Type.Many.map(type(inside), type(inside));
            case 13 -> new Type.Many(Container.ARRAY, primitive());
            default -> new Type.Many(Container.ARRAY, until(() -> type(inside), each -> !isVariable(each)));
        };
    }

    /** A byte, if no wanted declaration may stand here. */
    private Type mention(Place place, Predicate<Declaration> wanted) {
        List<Declaration> allowed = all.stream()
                .filter(wanted)
                .filter(other -> allows(place, other))
                .toList();
        return allowed.isEmpty() ? new Type.Scalar(ScalarKind.BYTE, false) : instantiate(pick(allowed), place);
    }

    private boolean allows(Place place, Declaration other) {
        Declaration owner = place.owner();
        int order = Integer.compare(all.indexOf(other), all.indexOf(owner));
        if (order >= 0 && !place.guarded()) {
            return false;
        } else if (order == 0) {
            return !(owner.isGeneric() && place.inArgument());
        }
        return !other.isGeneric() || (place.nesting() > 0 && (order < 0 || !owner.isGeneric()));
    }

    private Type instantiate(Declaration declaration, Place place) {
        if (declaration.equals(place.owner())) {
            return declaration.self();
        }
        Supplier<Type> argument = () -> type(place.asArgument());
        return new Type.Declared(
                declaration,
                declaration.variables.stream()
                        .map(variable -> variable.mayBeNull() ? argument.get() : neverNull(argument))
                        .toList());
    }

    private Type primitive() {
        return new Type.Scalar(scalar(kind -> kind.unboxed().isPrimitive()).kind(), true);
    }

    private Type.Scalar scalar(Predicate<ScalarKind> wanted) {
        return new Type.Scalar(
                pick(Arrays.stream(ScalarKind.values()).filter(wanted).toList()), false);
    }

    private static Type neverNull(Supplier<Type> types) {
        return until(
                types, type -> !type.isNullable() && !(type instanceof Type.Variable variable && variable.mayBeNull()));
    }

    private static boolean isVariable(Type type) {
        return (type.isNullable() ? ((Type.Maybe) type).content() : type) instanceof Type.Variable;
    }

    private static Type until(Supplier<Type> types, Predicate<Type> wanted) {
        return Stream.generate(types).filter(wanted).findFirst().orElseThrow();
    }

    private Flavour flavourOf(Declaration declaration) {
        return flavours.get(all.indexOf(declaration));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}
