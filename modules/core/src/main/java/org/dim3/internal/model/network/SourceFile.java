package org.dim3.internal.model.network;

/** A file that a network was read from. */
public final class SourceFile {
    private final String name;
    private final String sha256;

    public SourceFile(String name, String sha256) {
        this.name = name;
        this.sha256 = sha256;
    }

    /** Without its folder, which is nobody's business when a result is shared. */
    public String name() {
        return name;
    }

    /** In hexadecimal. Of the bytes as given, still packed. */
    public String sha256() {
        return sha256;
    }
}
