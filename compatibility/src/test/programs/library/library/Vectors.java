package library;

import dev.serialised.Serialised;

@Serialised(editable = true)
public record Vectors(
        boolean[] z,
        byte[] b,
        short[] s,
        char[] c,
        int[] i,
        long[] l,
        float[] f,
        double[] d,
        long[][] matrix,
        String[] words,
        Point[] points,
        Shape[] shapes) {}
