// Serves dist/ on the loopback address: `node scripts/serve.js [PORT]`.

import { createServer } from "node:http";

import handler from "serve-handler";

const port = Number(process.argv[2] ?? 8080);
const options = { public: "dist", cleanUrls: false, rewrites: [{ source: "/", destination: "/index.html" }] };
createServer((request, response) => void handler(request, response, options))
  .on("error", (error) => {
    console.error(`cannot serve on port ${port}: ${error.message}. Try ./dev serve ${port + 1}`);
    process.exitCode = 1;
  })
  .listen(port, "127.0.0.1", () => console.log(`The playground is at http://127.0.0.1:${port}/`));
