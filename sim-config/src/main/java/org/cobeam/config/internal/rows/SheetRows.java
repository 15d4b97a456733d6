package org.cobeam.config.internal.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook. Formulas give the values that were saved with them. */
final class SheetRows implements Rows {
    private static final int MOST_COLUMNS = 16_384;

    private final Path file;
    private final ReadableWorkbook workbook;
    private final Start start;
    private final Iterator<Row> rows;
    private long hidden;

    private record Start(Sheet sheet, long rating, int row, List<String> headings) {}

    private SheetRows(Path file, ReadableWorkbook workbook, HeaderSearch search, @Nullable String name)
            throws IOException {
        this.file = file;
        this.workbook = workbook;
        Start best = null;
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (name == null
                    ? sheet.getVisibility() == SheetVisibility.VISIBLE
                    : Names.fold(sheet.getName()).equals(Names.fold(name))) {
                Start candidate = find(sheet, search);
                best = best == null || candidate.rating > best.rating ? candidate : best;
            }
        }
        if (best == null) {
            throw new InputException(
                    file + ": has no " + (name == null ? "visible sheet" : "sheet " + Names.quote(name))
                            + "; its sheets are " + Names.list(sheetNames()));
        }
        start = best;
        rows = start.sheet.openStream().iterator();
    }

    static Rows open(Path file, HeaderSearch search, @Nullable String name) throws IOException {
        ReadableWorkbook workbook = null;
        try {
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true));
            return new SheetRows(file, workbook, search, name);
        } catch (IOException | RuntimeException e) {
            if (workbook != null) {
                workbook.close();
            }
            throw e instanceof InputException mistake ? mistake : damaged(file, e);
        }
    }

    private static InputException damaged(Path file, Exception cause) {
        return new InputException(file + ": is damaged, or is not an .xlsx workbook: " + Names.quote(cause.toString()));
    }

    private static Start find(Sheet sheet, HeaderSearch search) throws IOException {
        Start best = new Start(sheet, 0, 0, List.of());
        try (Stream<Row> all = sheet.openStream()) {
            List<Row> first = all.limit(HeaderSearch.MOST_TITLE_LINES).toList();
            List<String> implied =
                    first.isEmpty() ? List.of() : search.implied().apply(fields(first.get(0)));
            if (!implied.isEmpty()) {
                return new Start(sheet, search.rate(implied), 0, implied);
            }
            for (Row row : first) {
                List<String> fields = fields(row);
                long rating = search.rate(fields);
                best = rating > best.rating ? new Start(sheet, rating, row.getRowNum(), fields) : best;
            }
        }
        return best;
    }

    private static List<String> fields(Row row) {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < Math.min(row.getCellCount(), MOST_COLUMNS); i++) {
            fields.add(row.getCellText(i).replace('\u00a0', ' ').strip());
        }
        return fields;
    }

    private List<String> sheetNames() {
        return workbook.getSheets().map(Sheet::getName).toList();
    }

    @Override
    public List<String> headings() {
        return start.headings;
    }

    @Override
    public long headerNumber() {
        return start.row;
    }

    @Override
    public String counted() {
        return "row";
    }

    @Override
    public @Nullable Line next() {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                if (row.getRowNum() > start.row) {
                    // A cell cannot slip under another heading, so what stands beside the table is no mistake.
                    List<String> fields = fields(row);
                    hidden += row.isHidden() && !fields.isEmpty() ? 1 : 0;
                    return new Line(row.getRowNum(), fields.subList(0, Math.min(fields.size(), start.headings.size())));
                }
            }
            return null;
        } catch (RuntimeException e) {
            throw damaged(file, e);
        }
    }

    @Override
    public List<String> remarks() {
        List<String> others = new ArrayList<>(sheetNames());
        others.remove(start.sheet.getName());
        List<String> remarks = new ArrayList<>();
        if (!others.isEmpty()) {
            remarks.add("Read the sheet " + Names.quote(start.sheet.getName()) + ", and not " + Names.list(others));
        }
        if (hidden > 0) {
            remarks.add("Hidden rows were read too: " + hidden);
        }
        return remarks;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
