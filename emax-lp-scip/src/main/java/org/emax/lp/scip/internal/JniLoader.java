package org.emax.lp.scip.internal;

/** Loads a JNI library on behalf of whichever class loader defined this class. */
public final class JniLoader {
    private JniLoader() {}

    public static void load(String file) {
        System.load(file);
    }
}
