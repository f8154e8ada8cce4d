#pragma once

#include "document/draft.h"

/// The image files that a dictionary names. They lie in one folder, and no name leads out of it.
namespace plib {

/// The one that the user chose, or else that of the dictionary's file. Empty if it has neither.
QString figureFolderOf(const DraftSettings &settings, const QString &dictionaryPath);

struct FigureFile
{
    QString name; ///< As the dictionary gives it; empty if the element has no figure with a file.
    QString path; ///< Empty if the file is missing.
};

/// The figure of a class or property, or a document's own main file. Letter case does not matter, the name may lack
/// its extension, and the file may lie in a folder named after its directory in the dictionary.
FigureFile findFigure(const Dictionary &dictionary, ElementId id, const QString &folder);

/// Copies an image into the folder, under a name that the standards allow and no other file has, and returns that.
/// A file that is already there under such a name is not copied. Throws FileError.
QString bringIntoFolder(const QString &sourcePath, const QString &folder);

} // namespace plib
