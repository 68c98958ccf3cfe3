// Reads the page's data, which is deflated and in Base64.

function inflated(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("deflate")));
}

const unpackJson = (base64) => inflated(base64).json();

/** Returns the rentals, the places in need and their servers (-1 for none) of each scenario in a block. */
async function unpackBlock(base64, scenarios) {
  const bytes = new Uint8Array(await inflated(base64).arrayBuffer());
  let position = 0;

  function number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = bytes[position++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
  }

  function set() {
    let index = 0;
    return Array.from({ length: number() }, () => (index += number()));
  }

  const rentals = Array.from({ length: scenarios }, set);
  const needs = Array.from({ length: scenarios }, set);
  return needs.map((places, scenario) => ({
    rented: rentals[scenario],
    needs: places,
    servers: places.map(() => number() - 1),
  }));
}
