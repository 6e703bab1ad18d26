package dev.spandrel.formats.osm;

import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import dev.spandrel.formats.input.DataFile;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import java.util.zip.InflaterInputStream;

/**
 * Reads OpenStreetMap PBF with the format's own message classes. The blocks are framed here, because the library's
 * stream takes a cut-off file for a whole one and trusts the sizes that a block states.
 */
final class PbfElements {
    /** The format's own limit. */
    private static final int MAX_BLOCK_BYTES = 32 << 20;

    private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

    private final Osmformat.PrimitiveBlock block;
    private final Elements elements;
    private final String[] strings;

    private PbfElements(Osmformat.PrimitiveBlock block, Elements elements) {
        this.block = block;
        this.elements = elements;
        this.strings = block.getStringtable().getSList().stream()
                .map(text -> text.toStringUtf8())
                .toArray(String[]::new);
    }

    static void read(DataFile file, Elements elements) {
        long left = file.unpackedLimit(Extract.MAX_UNPACKED_BYTES);
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(file.bytes()))) {
            while (in.available() > 0) {
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(take(in, in.readInt()));
                byte[] content = unpack(Fileformat.Blob.parseFrom(take(in, header.getDatasize())));
                left -= content.length;
                if (left < 0) {
                    throw file.tooLarge(Extract.MAX_UNPACKED_BYTES);
                } else if (header.getType().equals("OSMData")) {
                    new PbfElements(Osmformat.PrimitiveBlock.parseFrom(content), elements).groups();
                } else if (header.getType().equals("OSMHeader")) {
                    for (String feature :
                            Osmformat.HeaderBlock.parseFrom(content).getRequiredFeaturesList()) {
                        if (!FEATURES.contains(feature)) {
                            throw file.refusal("needs " + feature + ", which is not read; use a plain extract");
                        }
                    }
                }
            }
        } catch (IOException | IndexOutOfBoundsException e) {
            String reason = e instanceof EOFException ? "it is cut off" : e.getMessage();
            throw file.refusal("is not a sound PBF file: " + reason);
        }
    }

    private static byte[] take(DataInputStream in, int length) throws IOException {
        if (length < 0 || length > in.available()) {
            throw new EOFException();
        }
        return in.readNBytes(length);
    }

    private static byte[] unpack(Fileformat.Blob blob) throws IOException {
        if (!blob.hasRaw() && !blob.hasZlibData()) {
            throw new IOException("its blocks are packed with something other than zlib");
        }
        try (InputStream in = blob.hasRaw()
                ? blob.getRaw().newInput()
                : new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] content = in.readNBytes(MAX_BLOCK_BYTES + 1);
            if (content.length > MAX_BLOCK_BYTES) {
                throw new IOException("a block is larger than the limit of " + (MAX_BLOCK_BYTES >> 20) + " MB");
            }
            return content;
        }
    }

    private void groups() {
        for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
            dense(group.getDense());
            for (Osmformat.Node node : group.getNodesList()) {
                node(
                        node.getId(),
                        node.getLon(),
                        node.getLat(),
                        tags(node.getKeysCount(), node::getKeys, node::getVals));
            }
            for (Osmformat.Way way : group.getWaysList()) {
                long[] nodes = new long[way.getRefsCount()];
                for (int i = 0; i < nodes.length; i++) {
                    nodes[i] = way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]);
                }
                elements.way(way.getId(), nodes, tags(way.getKeysCount(), way::getKeys, way::getVals), 1);
            }
            group.getRelationsList().forEach(this::relation);
        }
    }

    private void dense(Osmformat.DenseNodes nodes) {
        long id = 0;
        long lon = 0;
        long lat = 0;
        int at = 0;
        for (int i = 0; i < nodes.getIdCount(); i++) {
            id += nodes.getId(i);
            lon += nodes.getLon(i);
            lat += nodes.getLat(i);
            Map<String, String> tags = new HashMap<>();
            while (at < nodes.getKeysValsCount() && nodes.getKeysVals(at) != 0) {
                tags.put(strings[nodes.getKeysVals(at)], strings[nodes.getKeysVals(at + 1)]);
                at += 2;
            }
            at++;
            node(id, lon, lat, tags);
        }
    }

    private void node(long id, long lon, long lat, Map<String, String> tags) {
        double x = (block.getLonOffset() + block.getGranularity() * lon) / 1e9;
        double y = (block.getLatOffset() + block.getGranularity() * lat) / 1e9;
        elements.node(id, x, y, tags);
    }

    private void relation(Osmformat.Relation relation) {
        LongStream.Builder ways = LongStream.builder();
        long member = 0;
        for (int i = 0; i < relation.getMemidsCount(); i++) {
            member += relation.getMemids(i);
            if (relation.getTypes(i) == Osmformat.Relation.MemberType.WAY
                    && !strings[relation.getRolesSid(i)].equals("inner")) {
                ways.add(member);
            }
        }
        elements.relation(
                relation.getId(),
                ways.build().toArray(),
                tags(relation.getKeysCount(), relation::getKeys, relation::getVals));
    }

    private Map<String, String> tags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
        Map<String, String> tags = new HashMap<>();
        for (int i = 0; i < count; i++) {
            tags.put(strings[keys.applyAsInt(i)], strings[values.applyAsInt(i)]);
        }
        return tags;
    }
}
