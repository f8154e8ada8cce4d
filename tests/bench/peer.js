// Has web-ifc open a file, and no more. The package is looked for beside that file.
const fs = require('fs');
const path = require('path');

const file = path.resolve(process.argv[2]);
const { IfcAPI, LogLevel } = require(require.resolve('web-ifc', { paths: [path.dirname(file)] }));
const api = new IfcAPI();
api.Init().then(() => {
    api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
    process.exit(api.OpenModel(fs.readFileSync(file)) >= 0 ? 0 : 2);
}).catch((error) => {
    console.error(error);
    process.exit(2);
});
