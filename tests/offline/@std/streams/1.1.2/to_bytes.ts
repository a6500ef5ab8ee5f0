// Stand-in.
export async function toBytes(
  stream: ReadableStream<Uint8Array>,
): Promise<Uint8Array> {
  const chunks = await Array.fromAsync(stream);
  return await new Blob(chunks as BlobPart[]).bytes();
}
