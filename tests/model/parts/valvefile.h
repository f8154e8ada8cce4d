#pragma once

#include "tests/model/rules/sketch.h"

namespace plib::test {

/// A dictionary in English and German whose class VALVE has a property of each kind of type, and no parts.
inline QByteArray valveFile(Edition edition = Edition::Of1998, const QStringList &more = {})
{
    const QString statements = uR"(
        default version='001' revision='01' definition=TEXT('meaning') defined_by=#us name_scope=#root
            value_format='M..40' uniqueness=.F. are_optional=.T. names={ITEM_NAMES LABEL('name')}
            type_name=('ISO13584_25_IEC61360_5_LIBRARY_IMPLICIT_SCHEMA.AGGREGATE_TYPE');
        both = PRESENT_TRANSLATIONS (@en,@de); us = SUPPLIER_BSU '0999/1///VALVES';
        root = CLASS_BSU 'ROOT'; root.def = ITEM_CLASS #root;
        seal = CLASS_BSU 'SEAL'; seal.def = ITEM_CLASS #seal its_superclass=#root described_by=(#bore,#mark);
        ring = CLASS_BSU 'RING'; ring.def = ITEM_CLASS #ring its_superclass=#seal described_by=(#turns);
        valve = CLASS_BSU 'VALVE'; valve.def = ITEM_CLASS #valve its_superclass=#root
            described_by=(#mark,#bore,#outer,#turns,#finish,#shut,#wall,#heat,#flow,#holes,#notes,#main,#spares);
        mm = DIC_UNIT {SI_UNIT .MILLI. .METRE.}; real = REAL_MEASURE_TYPE value_format='NR2..5.4' unit=#mm;
        whole = INT_TYPE value_format='NR1 S..9';
        mark = PROPERTY_BSU 'MARK'; mark.def = NON_DEPENDENT_P_DET #mark domain={STRING_TYPE};
        bore = PROPERTY_BSU 'BORE'; bore.def = NON_DEPENDENT_P_DET #bore domain=#real
            preferred_symbol={MATHEMATICAL_STRING 'd'} names={ITEM_NAMES languages=#both
            preferred_name={TRANSLATED_LABEL ('inner size','Innenma\X\DF') #both}
            short_name={TRANSLATED_LABEL ('inside','innen') #both}};
        outer = PROPERTY_BSU 'OUTER';
        outer.def = NON_DEPENDENT_P_DET #outer domain=#real preferred_symbol={MATHEMATICAL_STRING 'D'};
        turns = PROPERTY_BSU 'TURNS'; turns.def = NON_DEPENDENT_P_DET #turns domain=#whole;
        finish = PROPERTY_BSU 'FINISH'; finish.def = NON_DEPENDENT_P_DET #finish
            domain={NON_QUANTITATIVE_CODE_TYPE domain={VALUE_DOMAIN (#zinc,#plain)}};
        zinc = DIC_VALUE VALUE_CODE_TYPE('ZN')
            {ITEM_NAMES {TRANSLATED_LABEL ('zinc','verzinkt') #both} languages=#both};
        plain = DIC_VALUE VALUE_CODE_TYPE('01') {ITEM_NAMES LABEL('plain')};
        shut = PROPERTY_BSU 'SHUT'; shut.def = NON_DEPENDENT_P_DET #shut domain={BOOLEAN_TYPE};
        wall = PROPERTY_BSU 'WALL';
        wall.def = NON_DEPENDENT_P_DET #wall domain={LEVEL_TYPE levels=(.MIN.,.MAX.) value_type=#real};
        heat = PROPERTY_BSU 'HEAT'; heat.def = CONDITION_DET #heat
            domain={REAL_MEASURE_TYPE value_format='NR2 S..4.2' unit={DIC_UNIT {SI_UNIT $ .DEGREE_CELSIUS.}}};
        flow = PROPERTY_BSU 'FLOW'; flow.def = DEPENDENT_P_DET #flow domain=#whole depends_on=(#heat);
        holes = PROPERTY_BSU 'HOLES'; holes.def = NON_DEPENDENT_P_DET #holes
            domain={ENTITY_INSTANCE_TYPE_FOR_AGGREGATE type_structure={ARRAY_TYPE 1 3 value_type=#real}};
        notes = PROPERTY_BSU 'NOTES'; notes.def = NON_DEPENDENT_P_DET #notes
            domain={ENTITY_INSTANCE_TYPE_FOR_AGGREGATE type_structure={LIST_TYPE 0 $ value_type={STRING_TYPE}}};
        main = PROPERTY_BSU 'MAIN'; main.def = NON_DEPENDENT_P_DET #main domain={@reference domain=#seal};
        spares = PROPERTY_BSU 'SPARES'; spares.def = NON_DEPENDENT_P_DET #spares
            domain={ENTITY_INSTANCE_TYPE_FOR_AGGREGATE
            type_structure={BAG_TYPE 0 $ value_type={@reference domain=#seal}}}
    )"_s;
    Sketch sketch(edition);
    sketch.apply(edition == Edition::Of1998 ? u"let en='en' de='de' reference=CLASS_INSTANCE_TYPE"_s
                                            : u"let en=#en de=#de reference=CLASS_REFERENCE_TYPE"_s);
    if (edition == Edition::Of2012) {
        sketch.apply(u"en = LANGUAGE_CODE 'en'"_s);
        sketch.apply(u"de = LANGUAGE_CODE 'de'"_s);
    }
    for (const QString &statement : Sketch::split(statements.simplified(), u';') + more)
        sketch.apply(statement.trimmed());
    return sketch.file();
}

} // namespace plib::test
