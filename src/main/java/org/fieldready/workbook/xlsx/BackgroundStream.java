package org.fieldready.workbook.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.FutureTask;
import org.fieldready.support.Tasks;
import org.jspecify.annotations.Nullable;

/** Lets a free processor pass each block on to a slow stream, while the next is being written. */
final class BackgroundStream extends OutputStream {
  private static final int BLOCK = 120 << 10;

  private final OutputStream target;
  private ByteArrayOutputStream filling = new ByteArrayOutputStream();
  private @Nullable FutureTask<ByteArrayOutputStream> passing;

  BackgroundStream(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int oneByte) {
    filling.write(oneByte);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    filling.write(bytes, offset, length);
    if (filling.size() >= BLOCK) {
      ByteArrayOutputStream full = filling;
      filling = passing == null ? new ByteArrayOutputStream(full.size()) : Tasks.finish(passing);
      passing = Tasks.start(() -> passOn(full));
    }
  }

  @Override
  public void close() throws IOException {
    if (passing != null) {
      Tasks.finish(passing);
    }
    passOn(filling);
    target.close();
  }

  /** Gives the block back, empty. */
  private ByteArrayOutputStream passOn(ByteArrayOutputStream block) throws IOException {
    block.writeTo(target);
    block.reset();
    return block;
  }
}
