package dev.spandrel.infra;

import de.bwaldvogel.mongo.bson.BinData;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.wire.bson.BsonDecoder;
import de.bwaldvogel.mongo.wire.bson.BsonEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import org.h2.mvstore.WriteBuffer;
import org.h2.mvstore.type.BasicDataType;
import org.h2.mvstore.type.ObjectDataType;

/** Documents in the emulator's file, as BSON. Its own way is Java's serialisation, which took half of its time. */
final class BsonType extends BasicDataType<Document> {
    /** No value of the emulator's own type starts with it, so its files still open. */
    private static final byte MARK = 127;

    private static final int BYTES_BESIDE_DATA = 400;

    @Override
    public int getMemory(Document document) {
        return BYTES_BESIDE_DATA + (document.get("data") instanceof BinData data ? data.getData().length : 0);
    }

    @Override
    public void write(WriteBuffer out, Document document) {
        ByteBuf bson = Unpooled.buffer(getMemory(document));
        BsonEncoder.encodeDocument(document, bson);
        out.put(MARK).put(bson.nioBuffer());
    }

    @Override
    public Document read(ByteBuffer in) {
        if (in.get(in.position()) != MARK) {
            return (Document) new ObjectDataType().read(in);
        }
        ByteBuf bson = Unpooled.wrappedBuffer(in.position(in.position() + 1));
        Document document = BsonDecoder.decodeBson(bson);
        in.position(in.position() + bson.readerIndex());
        return document;
    }

    @Override
    public Document[] createStorage(int size) {
        return new Document[size];
    }
}
