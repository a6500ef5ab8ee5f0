// Stand-in: only the mode that fails with a RangeError past the limit.
export class LimitedBytesTransformStream
  extends TransformStream<Uint8Array, Uint8Array> {
  constructor(limit: number, _options: { error: true }) {
    let seen = 0;
    super({
      transform(chunk, controller) {
        seen += chunk.length;
        if (seen > limit) throw new RangeError(`More than ${limit} bytes`);
        controller.enqueue(chunk);
      },
    });
  }
}
