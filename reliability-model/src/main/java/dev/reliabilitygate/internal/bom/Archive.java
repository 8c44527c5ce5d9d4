package dev.reliabilitygate.internal.bom;

import dev.reliabilitygate.internal.input.InputFile;
import dev.reliabilitygate.internal.input.Limits;
import dev.reliabilitygate.internal.input.Location;
import dev.reliabilitygate.internal.input.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The zip archive in which a workbook comes. */
final class Archive {
    private Archive() {}

    /** The names of its entries. Everything is unpacked once and counted, since the sizes that an archive declares can lie. */
    static Set<String> names(InputFile file, Location at) throws IOException {
        Set<String> names = new HashSet<>();
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(
                        new SeekableInMemoryByteChannel(file.stream().readAllBytes()))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                names.add(entry.getName());
                try (InputStream stream = zip.getInputStream(entry)) {
                    for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
                        unpacked += read;
                        if (unpacked > Limits.UNPACKED_BYTES) {
                            throw new Refusal(
                                    at,
                                    file.name() + " unpacks to more than the limit of "
                                            + Limits.UNPACKED_BYTES / Limits.MEGABYTE
                                            + " MB; save the BOM sheet as CSV");
                        }
                    }
                }
            }
        }
        return names;
    }
}
