<?xml version="1.0" encoding="UTF-8"?>
<o:ontoml xmlns:o="urn:iso:std:iso:is:13584:-32:ed-1:tech:xml-schema:ontoml" xmlns:v="urn:iso:std:iso:ts:29002:-10:ed-1:tech:xml-schema:value" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
  <header id="0999-1#11-PUMPS#002">
    <global_language language_code="en"/>
    <description/><version/><name/><date_time_stamp>2024-03-01T00:00:00</date_time_stamp><author/><organisation/>
    <pre_processor_version/><originating_system/><authorisation/>
    <ontoml_information><revision>1</revision><preferred_name><label>PUMPS</label></preferred_name></ontoml_information>
    <ontoml_structure><status>IS</status><name>ONTOML</name><date>2010</date></ontoml_structure>
  </header>
  <dictionary>
    <contained_classes>
      <o:class i:type="o:ITEM_CLASS_Type" id="0999-1#01-PUMP#001">
        <date_of_original_definition>2020-01-15Z</date_of_original_definition>
        <date_of_current_version>2021-02-16+01:00</date_of_current_version>
        <revision>1</revision>
        <status>released</status>
        <translation><translation_data><language language_code="de"/><responsible_translator supplier_ref="0999-1"/><translation_revision>1</translation_revision></translation_data></translation>
        <source_language language_code="en"/>
        <preferred_name><label language_code="en">pump</label><label language_code="de">Förderpumpe</label></preferred_name>
        <synonymous_names><label language_code="de">Pumpe</label></synonymous_names>
        <definition><text language_code="en">moves liquids &amp; gases</text></definition>
        <described_by>
          <property property_ref="0999-1#02-BORE#1"/>
          <property property_ref="0999-1#02-STAGES#001"/>
          <property property_ref="0999-1#02-SEAL#001"/>
          <property property_ref="0999-1#02-ELSEWHERE#003"/>
        </described_by>
        <defined_types><datatype datatype_ref="0999-1#09-SEALS#001"/></defined_types>
        <constraints>
          <constraint><constraint_definition i:type="o:INTEGRITY_CONSTRAINT_Type" constraint_id="0999-1#04-FEW#001">
            <constrained_property property_ref="0999-1#02-STAGES#001"/>
            <redefined_domain i:type="o:RANGE_CONSTRAINT_Type"><min_value>1.0</min_value><max_value>12</max_value></redefined_domain>
          </constraint_definition></constraint>
        </constraints>
        <keywords><label language_code="en">fluid</label></keywords>
        <sub_class_properties><property property_ref="0999-1#02-SEAL#001"/></sub_class_properties>
        <simplified_drawing i:type="o:EXTERNAL_GRAPHICS_Type"><representation><file><http_file>pump.png</http_file></file></representation></simplified_drawing>
      </o:class>
      <o:class i:type="o:ITEM_CLASS_Type" id="0999-1#01-DRYPUMP#001">
        <revision>1</revision>
        <is_deprecated>true</is_deprecated>
        <is_deprecated_interpretation><text>no longer made</text></is_deprecated_interpretation>
        <preferred_name><label language_code="en">dry pump</label></preferred_name>
        <definition><text>pump that needs no oil</text></definition>
        <its_superclass class_ref="0999-1#01-PUMP#001"/>
        <class_constant_values><class_value_assignment>
          <super_class_defined_property property_ref="0999-1#02-SEAL#001"/>
          <assigned_value><v:controlled_value value_ref="0999-1#07-GLAND#001"/></assigned_value>
        </class_value_assignment></class_constant_values>
      </o:class>
      <o:class i:type="o:ITEM_CLASS_CASE_OF_Type" id="0999-1---SHOP_1_1#01-OFFER#001">
        <revision>1</revision>
        <preferred_name><label language_code="en">pump on offer</label></preferred_name>
        <definition><text>pump that is in stock</text></definition>
        <is_case_of><class class_ref="0999-1#01-PUMP#001"/></is_case_of>
        <imported_properties><property property_ref="0999-1#02-BORE#001"/></imported_properties>
      </o:class>
      <o:class i:type="o:CATEGORIZATION_CLASS_Type" id="0999-1#01-MACHINES#001">
        <revision>1</revision>
        <preferred_name><label language_code="en">machines</label></preferred_name>
        <definition><text>all that has a drive</text></definition>
        <its_superclass class_ref="0999-1#01-GOODS#001"/>
        <hierarchical_position>36000000</hierarchical_position>
      </o:class>
    </contained_classes>
    <contained_suppliers>
      <o:supplier id="0999-1"><revision>1</revision><org><name>Example Works</name></org><town>Exampleton</town></o:supplier>
    </contained_suppliers>
    <contained_properties>
      <o:property i:type="o:NON_DEPENDENT_P_DET_Type" id="0999-1#02-BORE#001">
        <name_scope class_ref="0999-1#01-PUMP#001"/>
        <revision>1</revision>
        <preferred_name><label language_code="en">bore</label></preferred_name>
        <definition><text>width of the outlet</text></definition>
        <domain i:type="o:LEVEL_TYPE_Type">
          <levels><min/><max/></levels>
          <value_type i:type="o:REAL_MEASURE_TYPE_Type">
            <unit unit_ref="0999-1#05-MM#001"/>
            <alternative_unit_ids><dic_unit dic_unit_ref="0999-1#05-UM#002"/></alternative_unit_ids>
          </value_type>
        </domain>
      </o:property>
      <o:property i:type="o:NON_DEPENDENT_P_DET_Type" id="0999-1#02-STAGES#001">
        <name_scope class_ref="0999-1#01-PUMP#001"/>
        <revision>1</revision>
        <preferred_name><label language_code="en">stages</label></preferred_name>
        <definition><text>number of impellers</text></definition>
        <domain i:type="o:INT_TYPE_Type"><value_format>NR1..2</value_format></domain>
      </o:property>
      <o:property i:type="o:NON_DEPENDENT_P_DET_Type" id="0999-1#02-SEAL#001">
        <name_scope class_ref="0999-1#01-PUMP#001"/>
        <revision>1</revision>
        <preferred_name><label language_code="en">seal</label></preferred_name>
        <definition><text>how the shaft is sealed</text></definition>
        <domain i:type="o:NAMED_TYPE_Type"><referred_type datatype_ref="0999-1#09-SEALS#001"/></domain>
        <suggested_value_list>true</suggested_value_list>
      </o:property>
    </contained_properties>
    <contained_datatypes>
      <o:datatype id="0999-1#09-SEALS#001">
        <name_scope class_ref="0999-1#01-PUMP#001"/>
        <revision>1</revision>
        <preferred_name><label language_code="en">seals</label></preferred_name>
        <type_definition i:type="o:NON_QUANTITATIVE_CODE_TYPE_Type"><its_values>
          <dic_value i:type="o:STRING_DIC_VALUE_Type" value_meaning_id="0999-1#07-GLAND#001"><preferred_name><label language_code="en">gland</label></preferred_name><value_code>G</value_code></dic_value>
          <dic_value i:type="o:STRING_DIC_VALUE_Type"><preferred_name><label>lip</label></preferred_name><value_code>L</value_code></dic_value>
        </its_values></type_definition>
      </o:datatype>
    </contained_datatypes>
  </dictionary>
</o:ontoml>
