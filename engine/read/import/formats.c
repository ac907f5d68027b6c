/* Tells the tools' files apart by their root element. */
#include "engine/read/import/import.h"

#include <stdlib.h>
#include <strings.h>

Entry *document_from_xml(Reading *reading)
{
    Tree tree = {.reading = reading};
    Import import = {.reading = reading, .document = calloc(1, sizeof(Entry))};
    if (!import.document)
        fail(reading, (Place){1, 1}, "out of memory");
    else if (tree_from_xml(&tree)) {
        const Node *root = tree.root;
        import.document->start = root->place;
        if (strcasecmp(root->name, "cheddar") == 0)
            import_cheddar(&import, root);
        else if (strcasecmp(root->name, "workload") == 0)
            import_mcrtsim(&import, root);
        else if (strcasecmp(root->name, "simulation") == 0)
            import_simso(&import, root);
        else
            fail(reading, root->place,
                 "unknown XML '%.64s': expected Cheddar's cheddar, MCRTsim's workload or SimSo's "
                 "simulation",
                 root->name);
    }
    tree_free(&tree);
    if (!reading->errors)
        return import.document;
    document_free(import.document);
    return NULL;
}
