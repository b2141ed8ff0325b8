function move(card, column) {
  var request = new XMLHttpRequest();
  request.open("GET", baseURL + "/move?taskID=" + card.dataset.task + "&status=" + column.dataset.status);
  request.onload = function () {
    // The card moves only once the database has the change.
    if (request.status >= 400) return;
    column.insertBefore(card, column.querySelector("article"));
    document.querySelectorAll("section").forEach(function (each) {
      each.querySelector(".count").textContent = each.querySelectorAll("article").length;
    });
  };
  request.send();
}

var dragged = null;

document.querySelectorAll("article").forEach(function (card) {
  card.ondragstart = function () {
    dragged = card;
  };
  card.querySelector(".back").onclick = function () {
    move(card, card.parentNode.previousElementSibling);
  };
  card.querySelector(".on").onclick = function () {
    move(card, card.parentNode.nextElementSibling);
  };
});

document.querySelectorAll("section").forEach(function (column) {
  column.ondragover = function (event) {
    event.preventDefault();
  };
  column.ondrop = function (event) {
    event.preventDefault();
    if (dragged) move(dragged, column);
    dragged = null;
  };
});

document.getElementById("owner").onchange = function () {
  location.href = baseURL + "/board?ownerID=" + encodeURIComponent(this.value);
};
