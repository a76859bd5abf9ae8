// Prints a Parquet file as hyparquet reads it, in JSON: node read.mjs FILE
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects }
    from '../../artifacts/parquet-reader/node_modules/hyparquet/src/node.js'

const file = await asyncBufferFromFile(process.argv[2])
const metadata = await parquetMetadataAsync(file)
console.log(JSON.stringify({
    groups: metadata.row_groups.map(group => Number(group.num_rows)),
    keys: metadata.key_value_metadata.map(entry => entry.key),
    rows: await parquetReadObjects({ file }),
}))
