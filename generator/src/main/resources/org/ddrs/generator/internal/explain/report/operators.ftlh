<section id="operators">
<h2>Operators</h2>
<#list spec.signature.declaredSorts()?filter(each -> each.comment?has_content) as sort>
<p class="about"><b>${sort.name}:</b> ${sort.comment}</p>
</#list>
<#list page.types() as type>
<p class="about"><b>${type.name}</b> is the Java class <code>${type.javaClass.get().name}</code>.<#if type.comment?has_content> ${type.comment}</#if></p>
</#list>
<#list page.sortsWithDomains() as sort>
<p class="about"><b>${sort.name}</b> means ${sort.means.get().word()}.</p>
</#list>
<ul class="operators">
<#list page.operators() as operator>
<li>
<span><@math operator.form/></span>
<span class="name"><#if operator.keywords?has_content><b>${operator.keywords}</b> </#if>${operator.name}</span>
<span class="type"><#list operator.parameters><#items as each>${each}<#sep> × </#items> → </#list>${operator.sort}</span>
<span><#if operator.laws?has_content><span class="type laws">${operator.laws}</span> </#if><#if operator.meaning??><span class="type">${operator.meaningKeyword}</span> <@math operator.meaning/></#if><#if operator.origin?has_content> <span class="type">from</span> <code>${operator.origin}</code></#if></span>
<#if operator.comment?has_content><p class="note">${operator.comment}</p></#if>
</li>
</#list>
</ul>
</section>
