<?xml version="1.0" encoding="UTF-8"?>
<ontoml:ontoml xmlns:ontoml="urn:iso:std:iso:is:13584:-32:ed-1:tech:xml-schema:ontoml" xmlns:val="urn:iso:std:iso:ts:29002:-10:ed-1:tech:xml-schema:value" xmlns:basic="urn:iso:std:iso:ts:29002:-4:ed-1:tech:xml-schema:basic" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
	<?plib-identifier 0999-1---TEST__0 0999/1///TEST?>
	<?plib-identifier 0999-1---TEST__0#02-BORE_1#001 BORE%201?>
	<header>
		<global_language language_code="en"/>
		<description></description>
		<version>1</version>
		<name></name>
		<date_time_stamp>2026-12-25T01:37:37Z</date_time_stamp>
		<author></author>
		<organisation></organisation>
		<pre_processor_version>0.1.0</pre_processor_version>
		<originating_system>PLIB Studio</originating_system>
		<authorisation></authorisation>
		<ontoml_information>
			<revision>0</revision>
			<preferred_name>
				<label language_code="en"></label>
			</preferred_name>
		</ontoml_information>
		<ontoml_structure>
			<status>IS</status>
			<name>ONTOML</name>
			<date>2010</date>
		</ontoml_structure>
	</header>
	<dictionary>
		<contained_classes>
			<ontoml:class xsi:type="ontoml:ITEM_CLASS_Type" id="0999-1---TEST__0#01-PIPE#001">
				<date_of_original_definition>2021-05-04</date_of_original_definition>
				<date_of_current_version>2021-05-04</date_of_current_version>
				<date_of_current_revision>2021-05-04</date_of_current_revision>
				<revision>001</revision>
				<preferred_name>
					<label>pipe</label>
				</preferred_name>
				<definition>
					<text>hollow cylinder</text>
				</definition>
				<described_by>
					<property property_ref="0999-1---TEST__0#02-BORE_1#001"/>
				</described_by>
			</ontoml:class>
		</contained_classes>
		<contained_suppliers>
			<ontoml:supplier id="0999-1---TEST__0">
				<revision>0</revision>
				<org>
					<name>0999/1///TEST</name>
				</org>
			</ontoml:supplier>
		</contained_suppliers>
		<contained_properties>
			<ontoml:property xsi:type="ontoml:NON_DEPENDENT_P_DET_Type" id="0999-1---TEST__0#02-BORE_1#001">
				<name_scope class_ref="0999-1---TEST__0#01-PIPE#001"/>
				<date_of_original_definition>2021-05-04</date_of_original_definition>
				<date_of_current_version>2021-05-04</date_of_current_version>
				<date_of_current_revision>2021-05-04</date_of_current_revision>
				<revision>001</revision>
				<preferred_name>
					<label>bore</label>
				</preferred_name>
				<short_name>
					<label>bore</label>
				</short_name>
				<definition>
					<text>inner�diameter<?plib-text inner%01diameter?></text>
				</definition>
				<det_classification>T03</det_classification>
				<domain xsi:type="ontoml:REAL_MEASURE_TYPE_Type">
					<value_format>NR2..3.3</value_format>
					<unit>
						<structured_representation xsi:type="ontoml:SI_UNIT_Type">
							<prefix>MILLI</prefix>
							<name>METRE</name>
						</structured_representation>
					</unit>
				</domain>
			</ontoml:property>
		</contained_properties>
	</dictionary>
</ontoml:ontoml>
