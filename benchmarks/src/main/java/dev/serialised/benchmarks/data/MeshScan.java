package dev.serialised.benchmarks.data;

import static dev.serialised.benchmarks.Amounts.amount;

import com.google.flatbuffers.FlatBufferBuilder;
import dev.serialised.benchmarks.Contender;
import dev.serialised.benchmarks.Initializer;
import dev.serialised.benchmarks.Workload;
import java.nio.ByteBuffer;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import peers.flat.FlatMesh;
import peers.flat.FlatTriangle;
import peers.flat.FlatVector;

/** {@link DataScan} of the mesh in FlatBuffers' structs. The JIT removes new accessors, so they beat reused ones. */
public class MeshScan extends Workload {
    private byte[] bytes;

    @Initializer
    @Override
    public long prepare(Contender contender) {
        List<Triangle> records = ((Mesh) Dataset.MESH.whole().records()).triangles();
        FlatBufferBuilder builder = new FlatBufferBuilder();
        FlatMesh.startTrianglesVector(builder, records.size());
        // The builder writes backwards.
        for (Triangle each : records.reversed()) {
            for (Vector corner : List.of(each.c(), each.b(), each.a(), each.normal())) {
                FlatVector.createFlatVector(builder, corner.x(), corner.y(), corner.z());
            }
        }
        builder.finish(FlatMesh.createFlatMesh(builder, builder.endVector()));
        bytes = builder.sizedByteArray();
        return bytes.length;
    }

    @Benchmark
    public long flatBuffers() {
        FlatTriangle.Vector triangles =
                FlatMesh.getRootAsFlatMesh(ByteBuffer.wrap(bytes)).trianglesVector();
        long sum = 0;
        for (int i = 0, count = triangles.length(); i < count; i++) {
            FlatTriangle triangle = triangles.get(i);
            sum += scan(triangle.normal()) + scan(triangle.a()) + scan(triangle.b()) + scan(triangle.c());
        }
        return sum;
    }

    private static long scan(FlatVector vector) {
        return amount(vector.x()) + amount(vector.y()) + amount(vector.z());
    }
}
