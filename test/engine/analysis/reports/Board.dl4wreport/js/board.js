/* global board, state, settings */

function actionURL(action, values) {
  var pairs = Object.keys(values).map(function (name) {
    return name + "=" + encodeURIComponent(values[name]);
  });
  return baseURL + "/" + action + "?" + pairs.join("&");
}

function call(url, waits) {
  var request = new XMLHttpRequest();
  request.open("GET", url, !waits);
  request.send();
  return request;
}

window.reloadWith = function (changes) {
  location.href = actionURL("showBoard", $.extend({ objectType: state.type }, changes));
};

window.saveOrder = function (cards, stage) {
  for (var i = 0; i < cards.length; i++) {
    var url = baseURL + "/moveCard?objectType=" + state.type + "&recordID=" + cards[i].id;
    url += "&stageID=" + stage;
    url += "&position=" + i;
    call(url, true);
  }
  // call(baseURL + "/renumber", true);
};

window.saveSettings = function () {
  var values = { cardSize: settings.cardSize, showPeople: settings.showPeople ? 1 : 0 };
  values.hiddenColumns = JSON.parse(localStorage.getItem("hidden") || "[]").join(",");
  call(actionURL("saveSettings", values));
};

window.showDetails = function (id) {
  $("#details").load(baseURL + "/cardDetails?id=" + id);
};

window.drawBoard = function () {
  $.get(resourcesURL + "/parts/dialog.html", function (html) {
    $("body").append(html);
  });
  board.forEach(function (column) {
    column.cards.forEach(function (card) {
      var link = $("<a>").attr("href", "daylite4://ShowObject/" + state.type + "/" + card.id);
      link.append('<img src="' + resourcesURL + "/css/level-" + card.level + '.png">');
      $("[data-stage=" + column.id + "]").append(link);
    });
  });
  printFrame.src = resourcesURL + "/parts/print.html";
};
