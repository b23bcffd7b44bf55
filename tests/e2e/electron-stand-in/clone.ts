/** V8's own structured clone, as Electron uses it: no functions, proxies or shared memory, and a view takes its whole buffer. */
import { Deserializer, Serializer } from 'node:v8';

export function pack(value) {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

export function unpack(bytes) {
  const deserializer = new Deserializer(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}
