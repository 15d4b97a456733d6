package org.cobeam.config.internal.rows;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** Tells a table's format from its content, whatever the file is called. */
public final class RowFormats {
    private static final Pattern JSON = Pattern.compile("[\\s\\x1e]*+(\\[\\s*+)?\\{\\s*+\"");

    private RowFormats() {}

    /** Opens a file; {@code sheet} names a workbook's sheet, or is null for the one that fits best. */
    public static Rows open(Path file, HeaderSearch search, @Nullable String sheet) throws IOException {
        if (Packing.isWorkbook(file)) {
            return SheetRows.open(file, search, sheet);
        }
        if (sheet != null) {
            throw new InputException(file + ": is not an .xlsx workbook, so it has no sheet " + Names.quote(sheet));
        }
        InputStream in = Packing.open(file);
        try {
            String magic = Packing.peek(in, 4);
            if (PcapPackets.fits(magic)) {
                return new CaptureRows(file, in, new PcapPackets(in));
            }
            if (PcapngPackets.fits(magic)) {
                return new CaptureRows(file, in, new PcapngPackets(in));
            }
            BufferedReader text = TextFiles.decode(file, in);
            List<String> lines = DelimitedRows.firstLines(text);
            if (JSON.matcher(String.join("\n", lines)).lookingAt()) {
                return new JsonRows(file, text, TextFiles.decode(file, Packing.open(file)));
            }
            return SummaryRows.fits(lines) ? new SummaryRows(file, text) : new DelimitedRows(file, text, search);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }
}
