package org.cobeam.config.spi.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;

/** The numeric arrays of a .npy, .npz, MATLAB (v5 to v7.3) or HDF5 file. The content decides the format. */
public final class ArrayFile {
    /** Enough of a file's start to tell its format. */
    private static final int START_BYTES = 128;

    private static final int MOST_LISTED = 12;
    private static final String HDF5_MAGIC = "\u0089HDF";

    private final Path path;
    private final boolean matlab;
    private final List<Entry> entries;
    private final CellArrays cells;

    /** An array, whose values are not read until they are asked for. */
    public record Entry(String name, List<Integer> shape, boolean complex, Supplier<NumericArray> values) {
        public NumericArray read() {
            return values.get();
        }

        @Override
        public String toString() {
            return Names.quote(name) + " " + shape;
        }
    }

    /** See {@link ArrayFile#fieldOfCells}. */
    interface CellArrays {
        CellArrays NONE = (name, field) -> Optional.empty();

        Optional<List<NumericArray>> field(String name, String field);
    }

    ArrayFile(Path path, boolean matlab, List<Entry> entries, CellArrays cells) {
        this.path = path;
        this.matlab = matlab;
        this.entries = entries;
        this.cells = cells;
    }

    public static ArrayFile open(Path file) {
        try (InputStream in = TextFiles.openBytes(file)) {
            return recognise(file, in)
                    .orElseThrow(() -> new InputException(file + ": is not a .npy, .npz, MATLAB or HDF5 file"));
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Takes the files of a folder as one, each array under the name of its .npy file. */
    public static ArrayFile join(Path folder, List<Path> files) {
        return new ArrayFile(
                folder,
                false,
                files.stream().flatMap(file -> open(file).entries.stream()).toList(),
                CellArrays.NONE);
    }

    /** Returns nothing, and leaves the stream at its start, if the file has another format. */
    static Optional<ArrayFile> recognise(Path file, InputStream in) throws IOException {
        in.mark(START_BYTES);
        String start = new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        if (start.startsWith(NpyHeader.MAGIC)) {
            return Optional.of(npy(file, in));
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(npy|npz|mat)") && start.length() < NpyHeader.MAGIC.length()) {
            throw new InputException(file + ": is truncated: it has " + start.length() + " bytes");
        }
        boolean zip = start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
        boolean hdf5 = start.startsWith(HDF5_MAGIC);
        if (!zip && !hdf5 && !start.startsWith("MATLAB")) {
            return Optional.empty();
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": only .npy and CSV can be read from a pipe; save this as a file");
        }
        if (zip) {
            return Optional.of(NpzArrays.open(file));
        }
        return Optional.of(
                hdf5 || start.startsWith("MATLAB 7.3") ? Hdf5Arrays.open(file, !hdf5) : Mat5Arrays.open(file));
    }

    private static ArrayFile npy(Path file, InputStream in) throws IOException {
        NpyHeader header = NpyHeader.read(file.toString(), in);
        boolean complex = header.type().complex();
        List<ByteBuffer> data = Files.isRegularFile(file)
                ? PackedValues.map(file, header.dataOffset(), Files.size(file))
                : PackedValues.copy(in, Long.MAX_VALUE);
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.npy$", "");
        Entry only = new Entry(name, header.shape(), complex, () -> header.array(data));
        return new ArrayFile(file, false, List.of(only), CellArrays.NONE);
    }

    /** Tells whether MATLAB's rules hold: it drops trailing axes of length 1, and imaginary parts that are all zero. */
    public boolean matlab() {
        return matlab;
    }

    public List<Entry> entries() {
        return entries;
    }

    /** Finds the array of the first of these names that the file has, whatever its case. */
    public Optional<Entry> find(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.concat(
                        entries.stream().filter(entry -> entry.name().equals(name)),
                        entries.stream()
                                .filter(entry -> Names.fold(entry.name()).equals(Names.fold(name)))))
                .findFirst();
    }

    /** Finds an array that must be there. */
    public Entry get(String name) {
        return find(name).orElseThrow(() -> error("has no array " + Names.quote(name)));
    }

    /** Returns one field of each struct in a MATLAB v5 cell array or struct array, or nothing if there is none of that name. */
    public Optional<List<NumericArray>> fieldOfCells(String name, String field) {
        return cells.field(name, field);
    }

    /** Words a mistake, with the file's name and what it holds. */
    public InputException error(String cause) {
        return new InputException(
                path + ": " + cause + "; it holds " + (entries.isEmpty() ? "no numeric array" : list(entries)));
    }

    /** Names the first few of some arrays, with their shapes. */
    public static String list(List<Entry> some) {
        return some.stream().limit(MOST_LISTED).map(Entry::toString).collect(Collectors.joining(", "))
                + (some.size() > MOST_LISTED ? " and " + (some.size() - MOST_LISTED) + " more" : "");
    }

    static String label(Path file, String array) {
        return file + ": " + Names.quote(array);
    }
}
