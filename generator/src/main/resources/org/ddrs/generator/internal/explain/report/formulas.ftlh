<#-- What several sections show. A line break inside a formula would be a space on the page. -->

<#macro set markup><#t>
<#switch markup.style.name()>
<#on "TEXT">${markup.text}<#t>
<#on "GROUP"><@parts markup/><#t>
<#on "ITALIC"><i><@parts markup/></i><#t>
<#on "LOWERED"><sub><@parts markup/></sub><#t>
<#on "RAISED"><sup><@parts markup/></sup><#t>
<#on "REDEX"><mark><@parts markup/></mark><#t>
</#switch>
</#macro>

<#macro parts markup><#list markup.parts as part><@set part/></#list></#macro>

<#macro math markup><span class="math"><@set markup/></span></#macro>

<#macro equation sides>
<span class="equation math"><span class="left"><@set sides.left/></span> <span class="right"><span class="equals">=</span> <span><@set sides.right/><#t>
<#if sides.conditions.length() gt 0> <span class="conditions"><@set sides.conditions/></span></#if></span></span></span><#t>
</#macro>

<#-- A tag with the bounds of its indices below and above it, as Bergstra and Ponse set them. -->
<#macro tag row>
<span class="tag">${row.tag}<#list row.bounds as bounds><span class="bounds math"><span><@set bounds.above/></span> <span><@set bounds.below/></span></span></#list></span><#t>
</#macro>

<#macro lines texts><pre tabindex="0"><#list texts as text>${text}<#sep>
</#list></pre></#macro>

<#macro evidence findings>
<ul class="evidence">
<#list findings as finding>
<li>
<#if finding.rule??>
<a class="culprit" href="#${finding.rule.anchor}"><@tag finding.rule/> <@equation finding.rule.equation/></a>
</#if>
<p><span class="message">${finding.message}</span><#if finding.place?has_content> <span class="place">${finding.place}</span></#if></p>
<#if finding.details?has_content><@lines finding.details/></#if>
</li>
</#list>
</ul>
</#macro>

<#function count number noun><#return number + " " + noun + (number == 1)?then("", "s")></#function>

<#function status verdict><#return verdict.claim.outcome.status.name()?lower_case?replace("_", "-")></#function>
