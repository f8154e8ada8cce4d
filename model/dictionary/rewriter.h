#pragma once

#include "dictionary/element.h"

namespace plib {

/// Goes through all that an element holds, and lets a subclass change it. Inner values come before outer ones.
class Rewriter
{
public:
    Rewriter() = default;
    Q_DISABLE_COPY_MOVE(Rewriter)
    virtual ~Rewriter() = default;

    Element rewritten(Element element);

    virtual void rewrite(Origin &) {}
    virtual void rewrite(Text &) {}
    virtual void rewrite(Box<LanguageList> &) {}
    virtual void rewrite(Names &) {}
    virtual void rewrite(ValueList &) {}
    virtual void rewrite(DataType &) {}
    virtual void rewrite(Value &) {}
};

/// The element as one that was never in a file: to put it into another than the one that it was read from.
Element detached(Element element);

} // namespace plib
