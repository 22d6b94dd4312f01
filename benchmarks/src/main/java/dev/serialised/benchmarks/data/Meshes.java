package dev.serialised.benchmarks.data;

import static dev.serialised.benchmarks.Amounts.amount;

import dev.serialised.benchmarks.Sample;
import dev.serialised.benchmarks.Seeded;

/** A surface of triangles: one long list of records of a fixed size. */
final class Meshes {
    private Meshes() {}

    static Sample<Mesh, MeshPointer> sample(int count) {
        Seeded random = new Seeded();
        Mesh records = new Mesh(random.list(count, count, () -> triangle(random)));
        return new Sample<>(Mesh.class, MeshSerialiser.CODEC, records, Meshes::scan, Meshes::scanInPlace);
    }

    private static Triangle triangle(Seeded random) {
        return new Triangle(vector(random), vector(random), vector(random), vector(random));
    }

    static Vector vector(Seeded random) {
        return new Vector(random.real(), random.real(), random.real());
    }

    private static long scan(Mesh mesh) {
        long sum = 0;
        for (Triangle triangle : mesh.triangles()) {
            sum += scan(triangle.normal()) + scan(triangle.a()) + scan(triangle.b()) + scan(triangle.c());
        }
        return sum;
    }

    static long scan(Vector vector) {
        return amount(vector.x()) + amount(vector.y()) + amount(vector.z());
    }

    private static long scanInPlace(MeshPointer mesh) {
        long sum = 0;
        for (TrianglePointer triangle : mesh.triangles()) {
            sum += scanInPlace(triangle.normal())
                    + scanInPlace(triangle.a())
                    + scanInPlace(triangle.b())
                    + scanInPlace(triangle.c());
        }
        return sum;
    }

    static long scanInPlace(VectorPointer vector) {
        return amount(vector.x()) + amount(vector.y()) + amount(vector.z());
    }
}
