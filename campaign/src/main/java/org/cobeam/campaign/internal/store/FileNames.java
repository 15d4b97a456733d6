package org.cobeam.campaign.internal.store;

/** Turns users' text into names that are safe on every file system. */
public final class FileNames {
    private static final int LONGEST = 80;

    private FileNames() {}

    /** Returns ASCII letters, digits and a few signs. Different texts may give the same name. */
    public static String safe(String text) {
        String name = text.replaceAll("[^A-Za-z0-9.=-]+", "_").replaceAll("^[._-]+|[._]+$", "");
        return name.isEmpty() ? "unnamed" : name.substring(0, Math.min(LONGEST, name.length()));
    }
}
