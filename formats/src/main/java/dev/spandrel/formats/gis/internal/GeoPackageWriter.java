package dev.spandrel.formats.gis.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.internal.CoordinateSystem;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/** Builds a GeoPackage 1.3 (OGC 12-128) in memory. */
public final class GeoPackageWriter implements AutoCloseable {
    private static final String SCHEMA = """
            PRAGMA application_id = 0x47504B47;
            PRAGMA user_version = 10300;
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
                organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
                description TEXT);
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
                identifier TEXT UNIQUE, description TEXT DEFAULT '',
                last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
                min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
                srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
                column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
                srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
                PRIMARY KEY (table_name, column_name));
            INSERT INTO gpkg_spatial_ref_sys VALUES
                ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
                ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
                ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\
            PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL);
            """;

    private final SQLiteConnection database;
    private final int srsId;
    private final String changed;
    private final String credit;

    public GeoPackageWriter(CoordinateSystem system, Instant at) {
        this(system, at, "");
    }

    /** The credit is every table's description, which a GIS shows as the layer's abstract. */
    public GeoPackageWriter(CoordinateSystem system, Instant at, String credit) {
        this.credit = credit;
        srsId = system == CoordinateSystem.DEGREES ? 4326 : -1;
        changed = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'").format(at.atOffset(ZoneOffset.UTC));
        try {
            database = (SQLiteConnection) new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
            try (Statement statement = database.createStatement()) {
                statement.executeUpdate(SCHEMA);
            }
            database.setAutoCommit(false);
        } catch (SQLException e) {
            throw failed(e);
        }
    }

    /**
     * Adds a table, unless it has no rows.
     *
     * @param shapes one for each row, or none; if all are empty, the table has attributes only
     */
    public void add(String name, List<String> fields, List<JsonNode> rows, List<Geometry> shapes) {
        if (rows.isEmpty()) {
            return;
        }
        List<Geometry> drawn = shapes.stream().filter(shape -> !shape.isEmpty()).toList();
        Set<String> types = drawn.stream()
                .map(shape -> shape.getGeometryType().toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
        boolean promoted = types.equals(Set.of("LINESTRING", "MULTILINESTRING"));
        String type = promoted
                ? "MULTILINESTRING"
                : types.size() == 1 ? types.iterator().next() : "GEOMETRY";
        List<String> columns = new ArrayList<>();
        fields.forEach(field -> columns.add(quoted(field) + " " + typeOf(field, rows)));
        if (!drawn.isEmpty()) {
            columns.add("geom " + type);
        }
        try {
            update("CREATE TABLE " + quoted(name) + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, "
                    + String.join(", ", columns) + ")");
            register(name, type, drawn);
            try (PreparedStatement insert = database.prepareStatement(
                    "INSERT INTO " + quoted(name) + " VALUES (NULL" + ", ?".repeat(columns.size()) + ")")) {
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < fields.size(); column++) {
                        insert.setObject(column + 1, value(rows.get(row).path(fields.get(column))));
                    }
                    if (!drawn.isEmpty()) {
                        Geometry shape = shapes.get(row);
                        if (promoted && shape instanceof LineString line) {
                            shape = CoordinateSystem.SHAPES.createMultiLineString(new LineString[] {line});
                        }
                        insert.setBytes(columns.size(), shape.isEmpty() ? null : GeometryBlob.write(shape, srsId));
                    }
                    insert.executeUpdate();
                }
            }
        } catch (SQLException e) {
            throw failed(e);
        }
    }

    private void register(String name, String type, List<Geometry> drawn) throws SQLException {
        String contents = "INSERT INTO gpkg_contents VALUES (?1, ?2, ?1, ?3, ?4, ";
        if (drawn.isEmpty()) {
            update(contents + "NULL, NULL, NULL, NULL, NULL)", name, "attributes", credit, changed);
            return;
        }
        Envelope box = new Envelope();
        drawn.forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
        update(
                contents + "?5, ?6, ?7, ?8, ?9)",
                name,
                "features",
                credit,
                changed,
                box.getMinX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMaxY(),
                srsId);
        update("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", name, type, srsId);
    }

    /** A column with no value at all is a figure that is missing, unless it is for names. */
    private static String typeOf(String field, List<JsonNode> rows) {
        List<JsonNode> values = rows.stream()
                .map(row -> row.path(field))
                .filter(value -> value(value) != null)
                .toList();
        if (values.isEmpty()) {
            return field.matches("name|.*Name") ? "TEXT" : "REAL";
        } else if (values.stream().allMatch(JsonNode::isNumber)) {
            return values.stream().allMatch(JsonNode::isIntegralNumber) ? "INTEGER" : "REAL";
        }
        return values.stream().allMatch(JsonNode::isBoolean) ? "BOOLEAN" : "TEXT";
    }

    private static @Nullable Object value(JsonNode value) {
        if (value.isNull() || value.isMissingNode() || (value.isNumber() && !Double.isFinite(value.doubleValue()))) {
            return null;
        } else if (value.isArray()) {
            return value.valueStream().map(JsonNode::asText).collect(Collectors.joining(";"));
        } else if (value.isNumber()) {
            return value.isIntegralNumber() ? (Object) value.longValue() : (Object) value.doubleValue();
        }
        return value.isBoolean() ? (Object) value.booleanValue() : value.isObject() ? value.toString() : value.asText();
    }

    private void update(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.executeUpdate();
        }
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    public byte[] bytes() {
        try {
            database.commit();
            return database.serialize("main");
        } catch (SQLException e) {
            throw failed(e);
        }
    }

    @Override
    public void close() {
        try {
            database.close();
        } catch (SQLException e) {
            throw failed(e);
        }
    }

    private static IllegalStateException failed(SQLException e) {
        return new IllegalStateException("cannot write a GeoPackage: " + e.getMessage(), e);
    }
}
