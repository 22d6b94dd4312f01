package tour;

import static library.Report.*;

import dev.serialised.Codecs;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import library.*;

final class Folds {
    private Folds() {}

    static void run() throws Exception {
        trees("bushy tree", Samples.bushyTree(16));
        trees("deep tree", Samples.deepTree(5000));
        show("bushy tree, switch", sum(TreeSerialiser.serialise(Samples.bushyTree(16))));

        exprs("shallow expr", Samples.deepExpr(40));
        exprs("deep expr", Samples.deepExpr(1500));
        Stmt stmt = new Stmt(Samples.POINT, Optional.of(Samples.deepExpr(10)), Set.of());
        exprs("wide expr", new Expr.Block(Stream.generate(() -> stmt).limit(600).toList(), null));
        StmtPointer inside = StmtSerialiser.serialise(stmt);
        agreed("stmt", inside.fold(new Hash()), inside.foldParallel(new Hash()), StmtSerialiser.fold(stmt, new Hash()));

        generics();
        componentsArriveAsValues();
    }

    private static long sum(TreePointer tree) {
        return switch (tree) {
            case TreePointer.Leaf leaf -> 0;
            case TreePointer.Node node -> sum(node.left()) + node.value() + sum(node.right());
        };
    }

    private static void trees(String label, Tree tree) throws Exception {
        TreeFold<Long> boxed = new TreeFold<>() {
            @Override
            public Long leaf() {
                return 0L;
            }

            @Override
            public Long node(Long left, byte value, Long right) {
                return left + value + right;
            }
        };
        TreeFold.OfLong longs = new TreeFold.OfLong() {
            @Override
            public long leaf() {
                return 0;
            }

            @Override
            public long node(long left, byte value, long right) {
                return left + value + right;
            }
        };
        TreeFold.OfDouble doubles = new TreeFold.OfDouble() {
            @Override
            public double leaf() {
                return 0.5;
            }

            @Override
            public double node(double left, byte value, double right) {
                return left / 2 + value - right / 4;
            }
        };
        TreePointer p = examine(label, TreeSerialiser.CODEC, tree);
        agreed(
                label + ", folds",
                p.fold(boxed),
                p.foldParallel(boxed),
                TreeSerialiser.fold(tree, boxed),
                p.foldToLong(longs),
                p.foldToLongParallel(longs),
                TreeSerialiser.foldToLong(tree, longs));
        agreed(
                label + ", doubles",
                p.foldToDouble(doubles),
                p.foldToDoubleParallel(doubles),
                TreeSerialiser.foldToDouble(tree, doubles));
    }

    private static void exprs(String label, Expr expr) throws Exception {
        ExprPointer p = examine(label, ExprSerialiser.CODEC, expr);
        agreed(
                label + ", folds",
                p.fold(new Hash()),
                p.foldParallel(new Hash()),
                ExprSerialiser.fold(expr, new Hash()),
                p.foldToLong(new LongHash()),
                p.foldToLongParallel(new LongHash()),
                ExprSerialiser.foldToLong(expr, new LongHash()));
    }

    private static void generics() throws Exception {
        Seq<Integer> numbers = Samples.seq(IntStream.range(0, 2000).boxed().toList());
        SeqFold<Integer, Long> hash = new SeqFold<>() {
            @Override
            public Long nil() {
                return 1L;
            }

            @Override
            public Long cons(Integer head, Long tail) {
                return head + 31 * tail;
            }
        };
        SeqPointer<Integer, Integer> p = examine("deep seq", SeqSerialiser.codec(Codecs.INT), numbers);
        agreed("deep seq, folds", p.fold(hash), p.foldParallel(hash), SeqSerialiser.fold(numbers, hash, Codecs.INT));
    }

    private static void componentsArriveAsValues() {
        show("fold", PrimitivesSerialiser.serialise(Samples.PRIMITIVES).fold(Primitives::new));
        show("fold", BoxesSerialiser.serialise(Samples.BOXES).fold(Boxes::new));
        show("fold", StandardSerialiser.serialise(Samples.STANDARD).fold(Standard::new));
        show("fold", VectorsSerialiser.serialise(Samples.VECTORS).fold(Vectors::new));
        show("fold", ContainersSerialiser.serialise(Samples.CONTAINERS).fold(Containers::new));
        show("fold", NullablesSerialiser.serialise(Samples.NULLABLES).fold(Nullables::new));
        show("fold", PricesSerialiser.serialise(Samples.PRICES).fold(Prices::new));
        show("heap fold", StandardSerialiser.fold(Samples.STANDARD, Standard::new));
        show("heap fold", NullablesSerialiser.fold(Samples.NULLABLES, Nullables::new));
    }

    /** Depends on every part and on its place. */
    private static final class Hash implements ExprFold<Long>, StmtFold<Long> {
        private final LongHash hash = new LongHash();

        @Override
        public Long literal(int value) {
            return hash.literal(value);
        }

        @Override
        public Long minus(Long left, Long right) {
            return hash.minus(left, right);
        }

        @Override
        public Long block(List<Long> body, Long result) {
            return hash.block(body, result);
        }

        @Override
        public Long call(String target, Map<String, Long> named, List<Long> rest) {
            return hash.call(target, named, rest);
        }

        @Override
        public Long stmt(Point at, Optional<Long> value, List<Long> others) {
            return hash.stmt(at, value, others);
        }
    }

    private static final class LongHash implements ExprFold.OfLong {
        @Override
        public long literal(int value) {
            return value;
        }

        @Override
        public long minus(long left, long right) {
            return 3 * left - right;
        }

        @Override
        public long block(List<Long> body, Long result) {
            return 5L * body.hashCode() + (result == null ? -1 : result);
        }

        @Override
        public long call(String target, Map<String, Long> named, List<Long> rest) {
            return target.hashCode() + 7L * named.entrySet().toString().hashCode() + rest.hashCode();
        }

        @Override
        public long stmt(Point at, Optional<Long> value, List<Long> others) {
            return at.x() + 11L * value.orElse(-2L) + others.hashCode();
        }
    }
}
