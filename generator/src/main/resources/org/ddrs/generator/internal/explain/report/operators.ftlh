<section id="operators">
<h2>Operators</h2>
<#list spec.signature.declaredSorts()?filter(each -> each.comment?has_content) as sort>
<p class="about"><b>${sort.name}:</b> ${sort.comment}</p>
</#list>
<ul class="operators">
<#list page.operators() as operator>
<li>
<span><@math operator.form/></span>
<span class="name">${operator.name}</span>
<span class="type"><#list operator.parameters><#items as each>${each}<#sep> × </#items> → </#list>${operator.sort}</span>
<span><#if operator.meaning??><span class="type">means</span> <@math operator.meaning/></#if></span>
<#if operator.comment?has_content><p class="note">${operator.comment}</p></#if>
</li>
</#list>
</ul>
</section>
